import { ApiProperty } from '@nestjs/swagger';
import { Type } from '@sinclair/typebox';
import {
  EXPORT_FREQUENCIES,
  EXPORTED_REPORTS,
  type ExportedReport,
  type ExportFrequency,
} from '@wallet/contracts';
import { Shape } from '@wallet/reports';
import { IsIn, IsObject, IsOptional } from 'class-validator';
import { Traits } from '../input/dto-fields';
import { IsEmailAddress, IsList } from '../input/validators';

export class CreateScheduledExportDto {
  @IsIn(EXPORTED_REPORTS) report!: ExportedReport;
  @IsOptional()
  @IsObject()
  @Traits({ schema: Type.Object({}, { additionalProperties: true }) })
  @ApiProperty({ description: "Those of the report's own route, without the dates." })
  filters?: Record<string, unknown>;
  @IsIn(EXPORT_FREQUENCIES) frequency!: ExportFrequency;
  @IsEmailAddress({ each: true }) @IsList({ max: 10 }) recipients!: string[];
}

export const Export = Type.Object({
  id: Type.Integer(),
  report: Shape.choice(EXPORTED_REPORTS),
  filters: Type.Record(Type.String(), Type.Unknown()),
  frequency: Shape.choice(EXPORT_FREQUENCIES),
  recipients: Type.Array(Type.String()),
  next_run_at: Shape.time,
  last_run_at: Shape.nullable(Shape.time),
  created_at: Shape.time,
});

export const Queued = Type.Object({
  attached: Type.Boolean({ description: 'False if the file was too big to attach.' }),
});
