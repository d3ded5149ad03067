import Link from 'next/link';
import type { ReactNode } from 'react';
import './chart.css';

export const metadata = { title: 'lexicon-rainbow in Next', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/">Chart</Link> <Link href="/direct">Without a handler</Link>{' '}
          <Link href="/about">About</Link>
        </nav>
        {children}
      </body>
    </html>
  );
}
