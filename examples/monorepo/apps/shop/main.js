document.body.textContent = 'The shop opens at nine.'
