import { Readable } from 'node:stream';
import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  type KycOutcome,
  mapPage,
  type Page,
  SUBMISSION_STATUSES,
  type SubmissionStatus,
  type UserId,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import {
  accepted,
  ApiCall,
  Field,
  found,
  type ListCall,
  ListRoute,
  PeriodPaging,
  Route,
  type Wire,
} from '../kit';
import {
  Details,
  detailsOf,
  filenameOf,
  Receipt,
  receiptOf,
  Summary,
  summaryOf,
} from './kyc-shapes';

const NOTE = { max: 1000, about: 'The customer sees it.' };

class SubmissionSearch extends PeriodPaging {
  @Field.choice(SUBMISSION_STATUSES, { optional: true }) status?: SubmissionStatus;
  @Field.id({ optional: true }) user_id?: UserId;
}

class SubmissionLookup {
  @Field.id() id!: number;
}

class FileLookup extends SubmissionLookup {
  @Field.id() position!: number;
}

class Approval extends SubmissionLookup {
  @Field.text({ ...NOTE, optional: true }) note?: string;
}

class Refusing extends SubmissionLookup {
  @Field.text(NOTE) note!: string;
}

class StatusChange {
  @Field.id() user_id!: UserId;
  @Field.choice(['approved', 'rejected']) status!: KycOutcome;
  @Field.text({ ...NOTE, optional: true }) note?: string;
  @Field.flag({ optional: true, about: 'Sends the mail and the webhook.' }) notify = true;
}

@Controller()
export class KycReviewRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
  ) {}

  @ListRoute({
    name: 'list_kyc',
    at: 'GET A /kyc',
    access: 'staff',
    permission: 'kyc:read',
    summary: 'List KYC submissions',
    input: SubmissionSearch,
    item: Summary,
  })
  async list(call: ListCall<SubmissionSearch>): Promise<Page<Wire<typeof Summary>>> {
    const { input, calendar, slice } = call;
    const search = { ...calendar.period(input), status: input.status, userId: input.user_id };
    const page = await this.bus.call('kyc.submissions', { ...search, slice });
    const owners = await this.accounts.usersById(page.items.map(({ userId }) => userId));
    return mapPage(page, (submission) => summaryOf(submission, owners.get(submission.userId)));
  }

  @Route({
    name: 'get_kyc',
    at: 'GET A /kyc/{id}',
    access: 'staff',
    permission: 'kyc:read',
    summary: 'Show a KYC submission',
    input: SubmissionLookup,
    answer: Details,
  })
  async show({ input: { id } }: ApiCall<SubmissionLookup>): Promise<Wire<typeof Details>> {
    const submission = found(await this.bus.call('kyc.submission', { id }), 'submission');
    return detailsOf(submission, await this.accounts.find({ id: submission.userId }));
  }

  @Route({
    name: 'download_kyc_file',
    at: 'GET A /kyc/{id}/files/{position}',
    access: 'staff',
    permission: 'kyc:read',
    summary: 'Download one of its documents, which is audited',
    input: FileLookup,
    answer: Type.String({ format: 'binary' }),
    produces: ['image/jpeg', 'image/png', 'image/webp', 'application/pdf'],
  })
  async download({
    input: { id, position },
    actor,
    reply,
  }: ApiCall<FileLookup>): Promise<Readable> {
    const file = accepted(await this.bus.call('kyc.open_file', { actor, id, position }));
    // A stranger made this file, so no browser may run it as a page of the store.
    reply.type(file.mediaType).headers({
      'content-length': file.size,
      'content-disposition': `attachment; filename="${filenameOf(id, file)}"`,
      'content-security-policy': "default-src 'none'; sandbox",
    });
    return Readable.from(Buffer.from(file.content, 'base64'));
  }

  @Route({
    name: 'approve_kyc',
    at: 'POST A /kyc/{id}/approve',
    access: 'staff',
    permission: 'kyc:write',
    unknownParameters: 'tolerated',
    summary: 'Approve a pending submission',
    input: Approval,
    answer: Receipt,
  })
  approve(call: ApiCall<Approval>): Promise<Wire<typeof Receipt>> {
    return this.review(call, 'approved');
  }

  @Route({
    name: 'reject_kyc',
    at: 'POST A /kyc/{id}/reject',
    access: 'staff',
    permission: 'kyc:write',
    unknownParameters: 'tolerated',
    summary: 'Reject a submission, or withdraw its approval',
    input: Refusing,
    answer: Receipt,
  })
  reject(call: ApiCall<Refusing>): Promise<Wire<typeof Receipt>> {
    return this.review(call, 'rejected');
  }

  @Route({
    name: 'set_kyc_status',
    at: 'PUT A /customers/{user_id}/kyc',
    access: 'staff',
    permission: 'kyc:write',
    unknownParameters: 'tolerated',
    summary: "Set a customer's KYC status without documents",
    input: StatusChange,
    answer: Receipt,
  })
  async setStatus({ input, acting }: ApiCall<StatusChange>): Promise<Wire<typeof Receipt>> {
    const { user_id: userId, status, note, notify } = input;
    const change = { ...acting, userId, status, note, notify };
    return receiptOf(accepted(await this.bus.call('kyc.set_status', change)));
  }

  private async review(
    { input: { id, note }, acting }: ApiCall<Approval>,
    status: KycOutcome,
  ): Promise<Wire<typeof Receipt>> {
    return receiptOf(accepted(await this.bus.call('kyc.review', { ...acting, id, status, note })));
  }
}
