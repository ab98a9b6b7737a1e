// All that a class of routes needs.
export { ApiCall } from './api-call';
export { type Moment } from '@wallet/reports';
export { csvDownload } from './csv';
export { download } from './download';
export { Field } from './fields';
export { missingParams } from './input';
export { type ListCall, ListRoute, Paging, PeriodPaging } from './lists';
export { accepted, found, Rejection } from './refusals';
export { Route } from './route';
export { Shape, type Wire } from '@wallet/reports';
export { receiveUpload } from './uploads';
