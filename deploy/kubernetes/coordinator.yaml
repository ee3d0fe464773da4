apiVersion: v1
kind: Service
metadata:
  name: atoll-coordinator
spec:
  selector: {app: atoll, role: coordinator}
  ports:
    - {name: cluster, port: 7355}
---
# Holds the problem, the checkpoint and the tour. A restarted coordinator continues from it.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: atoll-work
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: {storage: 5Gi}
---
apiVersion: batch/v1
kind: Job
metadata:
  name: atoll-coordinator
spec:
  backoffLimit: 6
  template:
    metadata:
      labels: {app: atoll, role: coordinator}
    spec:
      restartPolicy: OnFailure
      terminationGracePeriodSeconds: 60
      containers:
        - name: coordinator
          image: atoll
          command: [/opt/atoll/deploy/resume-or-start, /work/run.ckpt]
          args:
            - uniform:1000000
            - --time=10m
            - --out=/work/best.tour
            - --threads=0
            - --min-workers=4
            - --listen=atoll-coordinator:7355
            - --bind=0.0.0.0
            - --key=/key/cluster.key
          ports:
            - containerPort: 7355
          resources:
            requests: {cpu: "1", memory: 4Gi}
            limits: {memory: 4Gi}
          volumeMounts:
            - {name: key, mountPath: /key, readOnly: true}
            - {name: work, mountPath: /work}
      volumes:
        - {name: key, emptyDir: {medium: Memory}}
        - {name: work, persistentVolumeClaim: {claimName: atoll-work}}
