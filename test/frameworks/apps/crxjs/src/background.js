console.log('first-edition')
