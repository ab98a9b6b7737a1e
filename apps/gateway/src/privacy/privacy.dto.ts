import { Type } from '@sinclair/typebox';
import { EXPORT_SECTIONS, type ExportSection } from '@wallet/contracts';
import { Shape } from '@wallet/reports';
import { Account } from '../accounts/customers.dto';

export const SECTIONS = Object.keys(EXPORT_SECTIONS) as ExportSection[];

const Rows = Type.Array(Type.Object({}, { additionalProperties: true }));

export const CustomerExport = Type.Object({
  exported_at: Shape.time,
  currency: Type.String(),
  balance: Type.String(),
  profile: Account,
  ...Object.fromEntries(SECTIONS.map((section) => [section, Rows])),
});

export const ErasureState = Type.Object({
  user_id: Type.Integer(),
  status: Type.Union([Type.Literal('erasing'), Type.Literal('erased')]),
  requested_at: Shape.time,
  completed_at: Type.Union([Shape.time, Type.Null()]),
});
