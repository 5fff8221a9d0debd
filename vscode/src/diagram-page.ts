// The page in the panel of diagrams.
import { renderDiagrams } from '../viewer/diagram';
import { serve } from './page';

serve(renderDiagrams);
