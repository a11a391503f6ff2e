import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

export function ErrorLine({ children }: { children: string }): ReactNode {
  return (
    <p className="error" role="alert">
      <CircleAlert />
      {children}
    </p>
  );
}
