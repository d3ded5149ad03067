export default function Page() {
  return <p>The data is made up.</p>;
}
