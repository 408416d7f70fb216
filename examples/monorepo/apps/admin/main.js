document.body.textContent = 'The admin opens at nine.'
