import { ViteSSG } from 'vite-ssg/single-page'
import { h } from 'vue'

export const createApp = ViteSSG({ render: () => h('h1', 'first-edition') })
