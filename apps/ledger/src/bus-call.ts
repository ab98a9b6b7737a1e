import { Command, Query } from '@nestjs/cqrs';
import type { CallName, ReplyOf, RequestOf } from '@wallet/contracts';

/** A command whose request and result are those of a bus call, as the contracts declare them. */
export abstract class CallCommand<Name extends CallName> extends Command<ReplyOf<Name>> {
  constructor(readonly request: RequestOf<Name>) {
    super();
  }
}

/** The same for a call that changes nothing. */
export abstract class CallQuery<Name extends CallName> extends Query<ReplyOf<Name>> {
  constructor(readonly request: RequestOf<Name>) {
    super();
  }
}
