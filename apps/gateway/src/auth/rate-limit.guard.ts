import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { requestIn } from '../common/api-request';
import { unwrap } from '../common/api.exception';
import { RateLimiter } from './rate-limiter';

@Injectable()
export class RateLimitGuard implements CanActivate {
  constructor(private readonly rateLimiter: RateLimiter) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = requestIn(context);
    if (request.settings) unwrap(await this.rateLimiter.count(request, request.settings));
    return true;
  }
}
