<script>
  import '../chart.css';

  let { children } = $props();
</script>

<nav><a href="/">Chart</a> <a href="/about">About</a></nav>
{@render children()}
