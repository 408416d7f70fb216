import { Scripts } from '@remix-run/react'

export default function App() {
  return (
    <html lang="en">
      <body>
        <h1>first-edition</h1>
        <Scripts />
      </body>
    </html>
  )
}
