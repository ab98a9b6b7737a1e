import { Injectable } from '@nestjs/common';
import type { KycIdentity } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { PersonalData } from '@wallet/privacy';
import { Keyring } from '@wallet/platform';
import { FileEntity } from './files/file.entity';
import { SubmissionEntity } from './submissions/submission.entity';

@Injectable()
export class PersonalDataService {
  constructor(database: Database, keyring: Keyring, data: PersonalData) {
    const identity = (sealed: string): object => {
      const { fullName, documentType, documentNumber } = keyring.open<KycIdentity>(sealed);
      return { full_name: fullName, document_type: documentType, document_number: documentNumber };
    };
    data.declare({
      sections: {
        kyc_submissions: data.rows({
          sql: `SELECT id, status, identity, note, submitted_at, reviewed_at
                FROM kyc.submissions JOIN person USING (user_id)`,
          sealed: { identity, note: (sealed: string) => keyring.open(sealed) },
        }),
        kyc_documents: data.rows({
          sql: `SELECT row_number() OVER (ORDER BY submission_id, position) AS id,
                  submission_id, media_type, size, content AS base64
                FROM kyc.files JOIN person USING (user_id) WHERE submission_id IS NOT NULL`,
          sealed: { base64: (sealed: Buffer) => keyring.openBytes(sealed).toString('base64') },
          pageSize: 1,
        }),
      },
      erase: ({ userId }) =>
        database.transaction(async ({ manager }) => {
          await manager.delete(FileEntity, { userId });
          await manager.delete(SubmissionEntity, { userId });
        }),
    });
  }
}
