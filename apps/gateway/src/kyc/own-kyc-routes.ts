import { randomUUID } from 'node:crypto';
import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { KYC_FILE_LIMITS, KYC_STATUSES, type KycReceipt } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { SECOND } from '@wallet/platform';
import { accepted, ApiCall, Field, receiveUpload, Route, Shape, type Wire } from '../kit';
import { Progress, progressOf, Receipt, receiptOf } from './kyc-shapes';

class Documents {
  @Field.text() full_name!: string;
  @Field.text({ max: 64, about: 'Such as `passport`, `national_id` or `driving_licence`.' })
  document_type!: string;
  @Field.text({ max: 64 }) document_number!: string;
  @Field.files(KYC_FILE_LIMITS, { about: 'JPEG, PNG, WebP or PDF, 5 MB each.' }) files!: string[];
}

const OwnKyc = Type.Object({
  id: Shape.nullable(Type.Integer()),
  status: Shape.choice(KYC_STATUSES),
  ...Progress.properties,
});

@Controller()
export class OwnKycRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'get_my_kyc',
    at: 'GET C /kyc',
    access: 'signed-in',
    summary: 'Show how far the check of my identity has come',
    answer: OwnKyc,
  })
  async show({ userId }: ApiCall): Promise<Wire<typeof OwnKyc>> {
    const latest = await this.bus.call('kyc.latest', { userId });
    const status = latest?.status ?? 'not_submitted';
    return { id: latest?.id ?? null, status, ...progressOf(latest) };
  }

  @Route({
    name: 'submit_kyc',
    at: 'POST C /kyc',
    access: 'signed-in',
    unknownParameters: 'tolerated',
    summary: 'Send my identity documents for review',
    input: Documents,
    status: 201,
    answer: Receipt,
  })
  async submit(call: ApiCall): Promise<Wire<typeof Receipt>> {
    const uploadId = randomUUID();
    try {
      return receiptOf(await this.upload(call, uploadId));
    } finally {
      // A refusal or a repeat leaves files behind. If this fails too, the service sweeps them.
      await this.bus
        .call('kyc.discard_upload', { uploadId }, { timeoutMs: SECOND })
        .catch(() => undefined);
    }
  }

  private async upload(call: ApiCall, uploadId: string): Promise<KycReceipt> {
    const upload = { uploadId, userId: call.userId };
    const { input, acting } = await receiveUpload<Documents>(call, async (bytes, position) => {
      const content = bytes.toString('base64');
      accepted(await this.bus.call('kyc.stage_file', { ...upload, position, content }));
    });
    const identity = {
      fullName: input.full_name,
      documentType: input.document_type,
      documentNumber: input.document_number,
    };
    const fileCount = input.files.length;
    return accepted(
      await this.bus.call('kyc.submit', { ...acting, ...upload, identity, fileCount }),
    );
  }
}
