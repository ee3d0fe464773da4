apiVersion: v1
kind: Service
metadata:
  name: atoll-service
spec:
  ipFamilyPolicy: PreferDualStack
  selector: {app: atoll, role: coordinator}
  ports:
    - {name: https, port: 7380}
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: atoll-jobs
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: {storage: 12Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: atoll-service
spec:
  replicas: 1
  # One process at a time holds the folder.
  strategy: {type: Recreate}
  selector:
    matchLabels: {app: atoll, role: coordinator}
  template:
    metadata:
      labels: {app: atoll, role: coordinator}
    spec:
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 60
      # Any other policy would open the token to the group at each start, and Atoll would refuse it.
      securityContext:
        {runAsNonRoot: true, runAsUser: 10001, runAsGroup: 10001, fsGroup: 10001, fsGroupChangePolicy: OnRootMismatch}
      containers:
        - name: service
          image: atoll
          # Atoll takes only a key that is its owner's alone, so it gets a private copy in memory.
          command: [sh, -c, 'install -m 600 /secret/cluster.key /key/cluster.key && exec atoll "$@"', sh]
          args:
            - serve
            - --dir=/work/service
            - --http=0.0.0.0:7380
            - --threads=0
            - --listen=atoll-coordinator:7355
            - --bind=0.0.0.0
            - --key=/key/cluster.key
          ports:
            - containerPort: 7355
            - containerPort: 7380
          readinessProbe:
            httpGet: {path: /healthz, port: 7380, scheme: HTTPS}
          resources:
            requests: {cpu: "1", memory: 4Gi}
            limits: {memory: 4Gi}
          volumeMounts:
            - {name: secret, mountPath: /secret, readOnly: true}
            - {name: key, mountPath: /key}
            - {name: work, mountPath: /work}
      volumes:
        - {name: secret, secret: {secretName: atoll-key}}
        - {name: key, emptyDir: {medium: Memory}}
        - {name: work, persistentVolumeClaim: {claimName: atoll-jobs}}
