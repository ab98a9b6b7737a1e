import { AnalyticsRoutes } from './analytics-routes';
import { ExportRoutes } from './export-routes';
import { ReportRoutes } from './report-routes';

export const REPORT_ROUTES = [AnalyticsRoutes, ReportRoutes, ExportRoutes];
