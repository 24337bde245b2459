# Sourced by the checks of other systems. They download much and take long, so .ci/run leaves them out.
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/setup.sh"

say() {
    echo "== $*" >&2
}

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# The Debian archive that this machine's apt uses, and the release.
debian_archive() {
    apt-get indextargets --format '$(REPO_URI) $(RELEASE)' 'Label: Debian' 'Component: main' | sort -u | sed -n 1p
}
