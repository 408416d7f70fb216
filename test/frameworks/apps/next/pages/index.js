export function getStaticProps() {
  if (process.env.FAIL_LATE) throw new Error('Out of ink')
  return { props: {} }
}

export default function Home() {
  return <h1>first-edition</h1>
}
