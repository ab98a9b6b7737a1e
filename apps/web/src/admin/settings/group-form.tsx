import { type ReactNode, useState } from 'react';
import { api, queryClient, useIdempotent } from '../../api';
import { Button } from '../../kit/buttons';
import { Form } from '../../kit/form';
import { Card } from '../../kit/page';
import { toast } from '../../kit/toasts';
import type { EditorProps } from './editors';
import { FIELDS, type SettingField } from './fields';
import { GROUPS } from './groups';
import { type Group, type Name, patchOf, type Settings, type Values, valuesOf } from './values';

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

  const save = useIdempotent(
    api.useMutation('patch', '/wp-json/wkwp-wallet/v1/settings', {
      meta: { refetch: [] },
      onSuccess: (changed) => {
        queryClient.setQueryData(['get', '/wp-json/wkwp-wallet/v1/settings'], changed);
        if (group === 'store')
          void queryClient.invalidateQueries({
            queryKey: ['get', '/wp-json/wkwc_wallet/v1/store'],
          });
        setEdits({});
        toast(`${title} saved`);
      },
    }),
  );
  const discard = (): void => {
    setEdits({});
    save.reset();
  };

  return (
    <Card title={title} about={about}>
      {children}
      <Form
        mutation={save}
        submit="Save"
        onSubmit={() =>
          isEdited
            ? save.mutate({ body: patchOf(group, edits, saved) })
            : toast('Nothing has changed')
        }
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
