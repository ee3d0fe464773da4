# Push the image, name it below, set the problem in coordinator.yaml, and then:
#   atoll keygen --out cluster.key
#   kubectl create secret generic atoll-key --from-file=cluster.key
#   kubectl apply -k deploy/kubernetes
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - coordinator.yaml
  - workers.yaml
images:
  - name: atoll
    newName: atoll
    newTag: latest
patches:
  - path: node.yaml
    target:
      kind: Job|Deployment
