export default defineBackground(() => console.log('first-edition'))
