{{/* Takes the release and a service's name. */}}
{{- define "wallet.labels" -}}
app.kubernetes.io/name: wallet-ledger
app.kubernetes.io/instance: {{ index . 0 | quote }}
app.kubernetes.io/component: {{ index . 1 | quote }}
{{- end }}
