/**
 * The build puts every chunk and the worker in one folder. A tool that bundles its config, as Vite does,
 * keeps `import.meta.url` pointing at the original file, so this holds there too.
 */
export const workerFile: URL = new URL('./worker.cjs', import.meta.url)
