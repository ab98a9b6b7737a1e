import type { TemplateEdit } from '@wallet/contracts';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity({ schema: 'notifications', name: 'template_edits' })
export class TemplateEditEntity implements TemplateEdit {
  @PrimaryColumn('text') id!: string;
  @Column('text') subject!: string | null;
  @Column('text') body!: string | null;
  @Column('boolean') enabled!: boolean;
}
