import { LexiconRainbow } from 'lexicon-rainbow/react';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

function App() {
  // Made-up data.
  const [rows, setRows] = useState([
    { item: 'Tea', morning: 4, evening: 7 },
    { item: 'Coffee', morning: 9, evening: 2 },
  ]);
  const [view, setView] = useState(0);
  const [picked, setPicked] = useState('');
  const [shown, setShown] = useState(true);
  return (
    <>
      <button id="add" onClick={() => setRows([...rows, { item: 'Cocoa', morning: 1, evening: 5 }])}>
        Add a row
      </button>
      <button id="view" onClick={() => setView(1 - view)}>
        View {view}
      </button>
      <button id="toggle" onClick={() => setShown(!shown)}>
        Show or hide
      </button>
      <output>{picked}</output>
      {shown && (
        <LexiconRainbow
          input={rows}
          linearIndex={view}
          tooltip={false}
          onRainbowChange={(event) => setView(event.detail.linear)}
          onRainbowPick={(event) => setPicked(event.detail.item)}
        />
      )}
    </>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
