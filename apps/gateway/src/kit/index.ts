// All that a class of routes needs.
export { ApiCall } from './api-call';
export { type Moment } from './calendar';
export { Field } from './fields';
export { missingParams } from './input';
export { type ListCall, ListRoute, Paging, PeriodPaging } from './lists';
export { accepted, found, Rejection } from './refusals';
export { Route } from './route';
export { Shape, type Wire } from './shapes';
export { receiveUpload } from './uploads';
