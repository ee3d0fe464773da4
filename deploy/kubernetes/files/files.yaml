apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: atoll-work
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: {storage: 5Gi}
---
apiVersion: v1
kind: Pod
metadata:
  name: atoll-files
spec:
  automountServiceAccountToken: false
  terminationGracePeriodSeconds: 0
  securityContext: {runAsNonRoot: true, runAsUser: 10001, runAsGroup: 10001, fsGroup: 10001}
  containers:
    - name: files
      image: atoll
      command: [sleep, infinity]
      volumeMounts:
        - {name: work, mountPath: /work}
  volumes:
    - {name: work, persistentVolumeClaim: {claimName: atoll-work}}
