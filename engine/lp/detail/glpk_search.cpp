#include "engine/lp/detail/glpk_search.h"

#include "engine/lp/detail/glpk_calls.h"

#include <algorithm>
#include <exception>

namespace covsteiner::lp {
namespace {

/// One run of glp_intopt. No exception may pass through GLPK, so the callback keeps it for afterwards.
class Searcher {
public:
    Searcher(glp_prob* problem, const Search& search, const Control& control)
        : problem_(problem), search_(search), control_(control) {}

    SearchResult run() {
        glp_iocp options;
        glp_init_iocp(&options);
        options.msg_lev = GLP_MSG_OFF;
        options.sr_heur = GLP_OFF;    // It would accept solutions that break lazy rows.
        options.br_tech = GLP_BR_MFV; // The other rules work for long between callbacks.
        options.tol_obj = 1e-9;
        options.cb_info = this;
        options.cb_func = [](glp_tree* tree, void* self) { static_cast<Searcher*>(self)->onCallback(tree); };
        bound_ = glp_get_obj_val(problem_);
        const int code = glp_intopt(problem_, &options);
        if (failure_)
            std::rethrow_exception(failure_);
        if (code != 0)
            throw std::runtime_error("GLPK's branch and cut failed.");
        if (glp_mip_status(problem_) != GLP_OPT)
            return {Status::Infeasible};
        return {Status::Optimal, columnValues(problem_, glp_mip_col_val), glp_mip_obj_val(problem_)};
    }

private:
    void onCallback(glp_tree* tree) {
        try {
            if (failure_)
                return;
            noteBound(tree);
            control_.checkpoint();
            if (glp_ios_reason(tree) == GLP_IROWGEN && search_.lazyRows)
                for (const Constraint& row : search_.lazyRows(columnValues(problem_, glp_get_col_prim)))
                    appendRow(problem_, row);
        } catch (...) {
            failure_ = std::current_exception();
            glp_ios_terminate(tree);
        }
    }

    void noteBound(glp_tree* tree) {
        const int reason = glp_ios_reason(tree);
        if (reason != GLP_ISELECT && reason != GLP_IROWGEN)
            return;
        if (const int best = glp_ios_best_node(tree))
            bound_ = std::max(bound_, glp_ios_node_bound(tree, best));
        const double best = glp_mip_status(problem_) == GLP_FEAS ? glp_mip_obj_val(problem_) : unbounded;
        if (search_.onProgress)
            search_.onProgress(best, std::min(bound_, best));
    }

    glp_prob* problem_;
    const Search& search_;
    const Control& control_;

    double bound_ = -unbounded;

    std::exception_ptr failure_;
};

} // namespace

SearchResult searchWithGlpk(glp_prob* problem, const Search& search, const Control& control) {
    return Searcher(problem, search, control).run();
}

} // namespace covsteiner::lp
