const nextHour = (new Date().getHours() + 1) % 24
document.querySelector('#next').textContent = `${nextHour}:00`
