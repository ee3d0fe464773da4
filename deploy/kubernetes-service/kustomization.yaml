# A standing service, with the workers of ../kubernetes. Name the image here, and then:
#   atoll keygen --out cluster.key && kubectl create secret generic atoll-key --from-file=cluster.key
#   kubectl apply -k deploy/kubernetes-service
#   for file in token certificate.pem; do kubectl exec deploy/atoll-service -- cat /work/service/$file >$file; done
#   kubectl port-forward service/atoll-service 7380 &
#   atoll solve big.tsp --server https://127.0.0.1:7380 --token token --trust certificate.pem
# It takes the place of the coordinator's Job, so use a namespace in which no solve script runs.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../kubernetes
  - service.yaml
images:
  - name: atoll
    newName: atoll
    newTag: latest
patches:
  - patch: |
      {$patch: delete, apiVersion: batch/v1, kind: Job, metadata: {name: atoll-coordinator}}
