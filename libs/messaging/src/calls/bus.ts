import { ClientProxy, MessagePattern } from '@nestjs/microservices';
import type { CallName, ReplyOf, RequestOf } from '@wallet/contracts';
import { assertOutsideTransaction, currentContext, SECOND } from '@wallet/platform';
import { firstValueFrom, of, timeout } from 'rxjs';
import { type Answer, type Envelope, Unanswered } from './bus-server';

const DEFAULT_TIMEOUT_MS = 8 * SECOND;
const TIMED_OUT = of<Answer>({ fault: 'unknown' });

interface CallOptions extends Pick<Envelope, 'affinity'> {
  readonly timeoutMs?: number;
}

/** Typed request and reply between services. A refusal is a reply; a fault is thrown. */
export class Bus {
  constructor(private readonly client: ClientProxy) {}

  async call<Name extends CallName>(
    name: Name,
    request: RequestOf<Name>,
    { timeoutMs = DEFAULT_TIMEOUT_MS, affinity }: CallOptions = {},
  ): Promise<ReplyOf<Name>> {
    assertOutsideTransaction(`${name} was called`);
    const { correlationId, deadline: callersDeadline = Infinity } = currentContext();
    const deadline = Math.min(callersDeadline, Date.now() + timeoutMs);
    const answer = await this.ask(name, { correlationId, deadline, affinity, request });
    if ('reply' in answer) return answer.reply as ReplyOf<Name>;
    // The handler's own log has the cause, under the same correlation id.
    if (answer.fault === 'failed') throw new Error(`${name} failed`);
    throw new Unanswered(name, answer.fault);
  }

  private ask(name: CallName, envelope: Envelope): Promise<Answer> {
    const first = Math.max(envelope.deadline - Date.now(), 1);
    const answers = this.client.send<Answer, Envelope>(name, envelope);
    return firstValueFrom(answers.pipe(timeout({ first, with: () => TIMED_OUT })));
  }
}

type Handler<Name extends CallName> = (
  request: RequestOf<Name>,
) => Promise<ReplyOf<Name>> | ReplyOf<Name>;

/** Makes a controller's method answer a call. The compiler holds it to the contract. */
export function Handles<Name extends CallName>(
  name: Name,
): <Method extends Handler<Name>>(
  target: object,
  key: string,
  descriptor: TypedPropertyDescriptor<Method>,
) => void {
  return MessagePattern(name);
}

/** The calling half of a Nest transport. A network supplies `publish` and `close`. */
export abstract class BusClient extends ClientProxy {
  connect(): Promise<void> {
    return Promise.resolve();
  }

  unwrap(): never {
    throw new Error('This transport does not expose its connection');
  }

  protected dispatchEvent(): never {
    throw new Error('Events travel through an outbox');
  }
}
