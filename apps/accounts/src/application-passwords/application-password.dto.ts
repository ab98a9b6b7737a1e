import { IsLine } from '../validation/dto';

export class NewApplicationPasswordDto {
  @IsLine(100) readonly name: string;

  constructor(name: string) {
    this.name = name.trim();
  }
}
