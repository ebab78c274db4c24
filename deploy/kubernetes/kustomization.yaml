# A coordinator and its nodes. docs/kubernetes.md says how to apply them, and how far they have been checked.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - coordinator.yaml
  - nodes.yaml
  - network-policy.yaml

# The image of deploy/Dockerfile. Add a newName if your cluster pulls it from a registry.
images:
  - name: gridrcm
    newTag: 0.1.0

# token.env holds one line, GRIDRCM_TOKEN=..., and Git ignores it.
secretGenerator:
  - name: gridrcm-token
    envs: [token.env]
