# Push the image and name it below and in files/kustomization.yaml. Then use the solve script here.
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
