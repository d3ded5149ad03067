/** A block of code with a button that copies it. */
export function markupBlock(text) {
  const block = Object.assign(document.createElement('div'), { className: 'markup' });
  block.innerHTML = '<pre tabindex="0"><code></code></pre><button aria-live="polite">Copy</button>';
  const [code, button] = block.querySelectorAll('code,button');
  code.textContent = text;
  button.onblur = () => (button.textContent = 'Copy');
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      // A page that is not served securely has no clipboard.
      getSelection().selectAllChildren(code);
    }
  };
  return block;
}
