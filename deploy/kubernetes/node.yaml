# What every pod needs. A secret's files belong to root and are readable by the pod's group, and
# Atoll takes only a key that is its owner's alone, so each pod first makes a private copy in memory.
- op: add
  path: /spec/template/spec/securityContext
  value: {runAsNonRoot: true, runAsUser: 10001, runAsGroup: 10001, fsGroup: 10001}
- op: add
  path: /spec/template/spec/automountServiceAccountToken
  value: false
- op: add
  path: /spec/template/spec/initContainers
  value:
    - name: key
      image: atoll
      command: [install, -m, "600", /secret/cluster.key, /key/cluster.key]
      volumeMounts:
        - {name: secret, mountPath: /secret, readOnly: true}
        - {name: key, mountPath: /key}
- op: add
  path: /spec/template/spec/volumes/-
  value: {name: secret, secret: {secretName: atoll-key}}
