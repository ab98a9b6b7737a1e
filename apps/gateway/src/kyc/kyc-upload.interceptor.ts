import { randomUUID } from 'node:crypto';
import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import { Bus } from '@wallet/messaging';
import { SECOND } from '@wallet/platform';
import { lastValueFrom, type Observable, of } from 'rxjs';
import { userIdOf } from '../auth/caller.decorators';
import { requestIn } from '../common/api-request';
import { unwrap } from '../common/api.exception';
import { receiveUpload } from '../input/uploads';
import { WordPressInputPipe } from '../input/wordpress-input.pipe';

/** Stages each file with the KYC service as it arrives, and then validates the rest of the form. */
@Injectable()
export class KycUploadInterceptor implements NestInterceptor {
  constructor(
    private readonly bus: Bus,
    private readonly pipe: WordPressInputPipe,
  ) {}

  async intercept(
    context: ExecutionContext,
    next: CallHandler<unknown>,
  ): Promise<Observable<unknown>> {
    const request = requestIn(context);
    const uploadId = randomUUID();
    try {
      const userId = userIdOf(request);
      const form = await receiveUpload(request, async (bytes, position) => {
        const file = { uploadId, userId, position, content: bytes.toString('base64') };
        unwrap(await this.bus.call('kyc.stage_file', file));
      });
      request.body = request.input = { ...this.pipe.transform(form).body, uploadId };
      return of(await lastValueFrom(next.handle()));
    } finally {
      // A refusal or a repeat leaves files behind. If this fails too, the service sweeps them.
      await this.bus
        .call('kyc.discard_upload', { uploadId }, { timeoutMs: SECOND })
        .catch(() => undefined);
    }
  }
}
