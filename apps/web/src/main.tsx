import { QueryClientProvider } from '@tanstack/react-query';
import { lazy, StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Navigate, Route, Routes } from 'react-router';
import { queryClient } from './api';
import { WithDemo } from './demo/demo';
import { ErrorBoundary } from './kit/error-boundary';
import { Spinner } from './kit/loaded';
import { Toasts } from './kit/toasts';
import { WALLET } from './session/paths';
import { StoreProvider } from './session/store-provider';
import './styles/index.css';

const CustomerApp = lazy(() => import('./customer/customer-app'));
const AdminApp = lazy(() => import('./admin/admin-app'));

createRoot(document.getElementById('app') ?? document.body).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <BrowserRouter>
        <ErrorBoundary>
          <StoreProvider>
            <Suspense fallback={<Spinner />}>
              <WithDemo>
                <Routes>
                  <Route path={`${WALLET}/*`} element={<CustomerApp />} />
                  <Route path="/admin/*" element={<AdminApp />} />
                  <Route
                    path="/wallet-central/settings"
                    element={<Navigate to={`${WALLET}/settings`} replace />}
                  />
                  <Route path="*" element={<Navigate to={WALLET} replace />} />
                </Routes>
              </WithDemo>
            </Suspense>
          </StoreProvider>
        </ErrorBoundary>
        <Toasts />
      </BrowserRouter>
    </QueryClientProvider>
  </StrictMode>,
);
