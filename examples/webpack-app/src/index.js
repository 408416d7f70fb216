const now = new Date()
const halfHours = now.getHours() * 2 + Math.floor(now.getMinutes() / 30)
const bells = halfHours % 8 || 8

document.body.textContent = bells === 1 ? 'One bell' : `${bells} bells`
