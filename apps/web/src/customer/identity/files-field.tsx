import { FileText, Upload, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../../kit/buttons';
import { type Bound, Field } from '../../kit/fields';
import { Notice } from '../../kit/notices';
import './files-field.css';

const TYPES = ['image/jpeg', 'image/png', 'image/webp', 'application/pdf'];
const MAX_FILES = 5;
const MAX_MEGABYTES = 5;

/** The server checks all this too, but only after a long upload. */
function validate({ name, type, size }: File, chosen: number): string | undefined {
  if (!TYPES.includes(type)) return `${name} is not a JPEG, PNG, WebP or PDF file.`;
  if (size === 0) return `${name} is empty.`;
  if (size > MAX_MEGABYTES * 1024 ** 2) return `${name} is larger than ${MAX_MEGABYTES} MB.`;
  return chosen < MAX_FILES ? undefined : `${name} is over the limit of ${MAX_FILES} files.`;
}

/** Each choice adds to the last, since a phone's camera gives one picture at a time. */
export function FilesField({ value: files, onChange }: Bound<readonly File[]>): ReactNode {
  const [validationMessages, setValidationMessages] = useState<string[]>([]);

  const add = (input: HTMLInputElement): void => {
    const [kept, refused] = [[...files], new Array<string>()];
    for (const file of input.files ?? []) {
      const validationMessage = validate(file, kept.length);
      if (validationMessage) refused.push(validationMessage);
      else kept.push(file);
    }
    input.value = '';
    setValidationMessages(refused);
    onChange(kept);
  };

  return (
    <>
      <Field
        label="Photos or scans"
        hint={`Both sides, with every corner in view. Up to ${MAX_FILES} JPEG, PNG, WebP or PDF files of ${MAX_MEGABYTES} MB each.`}
      >
        {(control) => (
          <div className="file-drop">
            <Upload aria-hidden /> {files.length > 0 ? 'Add another file' : 'Choose files'}
            <input
              {...control}
              type="file"
              multiple
              accept={TYPES.join()}
              required={files.length === 0}
              onChange={({ target }) => add(target)}
            />
          </div>
        )}
      </Field>
      {validationMessages.length > 0 && <Notice tone="bad">{validationMessages.join(' ')}</Notice>}
      {files.map((file, position) => (
        <div key={position} className="file-chosen">
          <FileText aria-hidden />
          <span>{file.name}</span>
          <Button
            tone="quiet"
            size="small"
            aria-label={`Remove ${file.name}`}
            onClick={() => onChange(files.toSpliced(position, 1))}
          >
            <X aria-hidden />
          </Button>
        </div>
      ))}
    </>
  );
}
