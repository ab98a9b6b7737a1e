import { Wallet } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from '../../session/store';
import './brand.css';

export function Brand(): ReactNode {
  return (
    <p className="wallet-brand">
      <Wallet aria-hidden /> <span>{useStore().name}</span>
    </p>
  );
}
