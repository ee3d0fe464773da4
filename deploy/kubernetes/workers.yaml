# Workers wait between runs. Scale them at any time, even during a run.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: atoll-worker
spec:
  replicas: 4
  selector:
    matchLabels: {app: atoll, role: worker}
  template:
    metadata:
      labels: {app: atoll, role: worker}
    spec:
      containers:
        - name: worker
          image: atoll
          args:
            - worker
            - --join=atoll-coordinator:7355
            - "--listen=[$(POD_IP)]:7356"
            - --threads=$(CORES)
            - --key=/key/cluster.key
          env:
            - name: POD_IP
              valueFrom: {fieldRef: {fieldPath: status.podIP}}
            - name: CORES
              valueFrom: {resourceFieldRef: {resource: requests.cpu}}
          ports:
            - containerPort: 7356
          resources:
            requests: {cpu: "4", memory: 4Gi}
            limits: {memory: 4Gi}
          volumeMounts:
            - {name: key, mountPath: /key, readOnly: true}
      volumes:
        - {name: key, emptyDir: {medium: Memory}}
