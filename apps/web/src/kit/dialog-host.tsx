import {
  type ComponentProps,
  createContext,
  type ReactNode,
  use,
  useEffect,
  useState,
} from 'react';
import { useLocation } from 'react-router';
import { Button } from './buttons';

type Open = (dialog: ReactNode) => void;

const OpenContext = createContext<Open>(() => undefined);

/** Each `Page` holds its open dialog, so that an error stays on show when its row leaves the list. */
export function DialogHost({ children }: { children: ReactNode }): ReactNode {
  const [dialog, open] = useState<ReactNode>();
  const { pathname } = useLocation();
  useEffect(() => () => open(undefined), [pathname]);
  return (
    <OpenContext value={open}>
      {children}
      {dialog}
    </OpenContext>
  );
}

export const useOpenDialog = (): Open => use(OpenContext);

/** Closes the page's dialog. A dialog that its owner renders passes its own `onClose` instead. */
export function useCloseDialog(onClose?: () => void): () => void {
  const open = useOpenDialog();
  return onClose ?? (() => open(undefined));
}

type Props = { dialog: ReactNode } & ComponentProps<typeof Button>;

export function DialogButton({ dialog, ...button }: Props): ReactNode {
  const open = useOpenDialog();
  return <Button {...button} onClick={() => open(dialog)} />;
}
