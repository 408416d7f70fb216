import type { ReportFile } from './data.ts'

export interface TreeNode {
  name: string
  /** A folder's ends in a slash, and the top one's is empty. */
  path: string
  parent?: TreeNode
  children: Map<string, TreeNode>
  file?: ReportFile
}

export function buildTree(files: ReportFile[]): TreeNode {
  const root: TreeNode = { name: 'All files', path: '', children: new Map() }
  for (const file of files) {
    let node = root
    for (const name of file.path.match(/[^/]+\/?/g) ?? []) {
      const child = node.children.get(name) ?? {
        name,
        path: node.path + name,
        parent: node,
        children: new Map(),
      }
      node.children.set(name, child)
      node = child
    }
    node.file = file
  }
  return root
}

/** The folders from the top down to this one. */
export function trailTo(node: TreeNode): TreeNode[] {
  return node.parent ? [...trailTo(node.parent), node] : [node]
}
