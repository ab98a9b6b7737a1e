import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { queries } from '../../api/answers';
import { A } from '../../api/client';
import { Button } from '../../kit/buttons';
import { Form } from '../../kit/form';
import { Card } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { STORE } from '../../session/store';
import type { EditorProps } from './editors';
import { FIELDS, type SettingField } from './fields';
import { GROUPS } from './groups';
import { type Group, type Name, patchOf, type Settings, type Values, valuesOf } from './values';

export const SETTINGS = ['settings'];

function Setting<Key extends Name>({
  name,
  ...props
}: { name: Key } & Omit<EditorProps<Values[Key]>, 'label' | 'hint'>): ReactNode {
  const [label, Editor, hint]: SettingField<Values[Key]> = FIELDS[name];
  return <Editor label={label} hint={hint} {...props} />;
}

export function GroupForm({
  group,
  settings,
  children,
}: {
  group: Group;
  settings: Settings;
  children?: ReactNode;
}): ReactNode {
  const [, title, about] = GROUPS[group];
  const [edits, setEdits] = useState<Partial<Values>>({});
  const saved = valuesOf(settings);
  const values = { ...saved, ...edits };
  const names = (Object.keys(FIELDS) as Name[]).filter((name) => name.split('.')[0] === group);
  const isEdited = names.some((name) => values[name] !== saved[name]);

  const save = useAction(
    (sent: Partial<Values>, headers) =>
      A.PATCH('/settings', { body: patchOf(group, sent, saved), headers }),
    {
      refreshes: SETTINGS,
      onDone: (changed) => {
        queries.setQueryData(SETTINGS, changed);
        if (group === 'store') void queries.invalidateQueries({ queryKey: STORE });
        setEdits({});
        toast(`${title} saved`);
      },
    },
  );
  const discard = (): void => {
    setEdits({});
    save.forgetProblem();
  };

  return (
    <Card title={title} about={about}>
      {children}
      <Form
        action={save}
        submit="Save"
        onSubmit={() => (isEdited ? save.run(edits) : toast('Nothing has changed'))}
        beside={isEdited && <Button onClick={discard}>Discard changes</Button>}
      >
        <div className="setting-fields">
          {names.map((name) => (
            <Setting
              key={name}
              name={name}
              all={values}
              isSaved={settings.credentials_set[name] ?? false}
              value={values[name]}
              onChange={(value) => setEdits((before) => ({ ...before, [name]: value }))}
            />
          ))}
        </div>
      </Form>
    </Card>
  );
}
