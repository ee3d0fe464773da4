apiVersion: v1
kind: Service
metadata:
  name: atoll-coordinator
spec:
  ipFamilyPolicy: PreferDualStack
  selector: {app: atoll, role: coordinator}
  ports:
    - {name: cluster, port: 7355}
---
apiVersion: batch/v1
kind: Job
metadata:
  name: atoll-coordinator
spec:
  backoffLimit: 6
  # Exit code 2 is bad input, which no retry mends. This needs Kubernetes 1.26 or later.
  podFailurePolicy:
    rules:
      - action: FailJob
        onExitCodes: {containerName: coordinator, operator: In, values: [2]}
  template:
    metadata:
      labels: {app: atoll, role: coordinator}
    spec:
      # A failed pod stays, with its log, and a new one resumes from the checkpoint.
      restartPolicy: Never
      terminationGracePeriodSeconds: 60
      containers:
        - name: coordinator
          image: atoll
          terminationMessagePolicy: FallbackToLogsOnError
          command: [/opt/atoll/deploy/resume-or-start, /work]
          args:
            - $(PROBLEM)
            - --time=$(TIME)
            - --out=$(TOUR)
            - --threads=0
            - --min-workers=4
            - --listen=atoll-coordinator:7355
            # Java takes this for every address, IPv6 too.
            - --bind=0.0.0.0
            - --metrics=0.0.0.0:9355
            - --key=/key/cluster.key
          envFrom:
            - configMapRef: {name: atoll-run}
          ports:
            - containerPort: 7355
            - {name: metrics, containerPort: 9355}
          resources:
            requests: {cpu: "1", memory: 4Gi}
            limits: {memory: 4Gi}
          volumeMounts:
            - {name: key, mountPath: /key, readOnly: true}
            - {name: work, mountPath: /work}
      volumes:
        - {name: key, emptyDir: {medium: Memory}}
        - {name: work, persistentVolumeClaim: {claimName: atoll-work}}
