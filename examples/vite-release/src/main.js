import './style.css'
import { heightAt } from './tide.js'

const form = document.querySelector('form')

function show() {
  const [hours, low, high] = ['hours', 'low', 'high'].map((name) => form.elements[name].valueAsNumber)
  const trend = hours < 6 ? 'rising' : 'falling'
  form.querySelector('output').value = `${heightAt(hours, low, high).toFixed(1)} m and ${trend}`
}

form.addEventListener('input', show)
show()
