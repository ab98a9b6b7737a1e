import { Wallet } from 'lucide-react';
import type { ReactNode } from 'react';
import './brand.css';
import { useStore } from './store';

export function Brand(): ReactNode {
  return (
    <p className="wallet-brand">
      <Wallet aria-hidden /> <span>{useStore().name}</span>
    </p>
  );
}
