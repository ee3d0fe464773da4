# What outlives a run: the volume with the problems, checkpoints and tours, and a pod to copy through.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - files.yaml
images:
  - name: atoll
    newName: atoll
    newTag: latest
